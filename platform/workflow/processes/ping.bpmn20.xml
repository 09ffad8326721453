<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
             xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
             xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
             xmlns:di="http://www.omg.org/spec/DD/20100524/DI"
             id="ping-definitions" targetNamespace="urn:vibe-erp:workflow">
  <process id="vibeerp-workflow-ping" name="Workflow ping" isExecutable="true">
    <startEvent id="start"/>
    <sequenceFlow id="to-ping" sourceRef="start" targetRef="vibeerp.workflow.ping"/>
    <serviceTask id="vibeerp.workflow.ping" name="Ping"/>
    <sequenceFlow id="to-end" sourceRef="vibeerp.workflow.ping" targetRef="end"/>
    <endEvent id="end"/>
  </process>
  <bpmndi:BPMNDiagram id="diagram">
    <bpmndi:BPMNPlane id="plane" bpmnElement="vibeerp-workflow-ping">
      <bpmndi:BPMNShape id="start-shape" bpmnElement="start">
        <dc:Bounds x="100" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="ping-shape" bpmnElement="vibeerp.workflow.ping">
        <dc:Bounds x="190" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="end-shape" bpmnElement="end">
        <dc:Bounds x="344" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNEdge id="to-ping-edge" bpmnElement="to-ping">
        <di:waypoint x="136" y="120"/>
        <di:waypoint x="190" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-end-edge" bpmnElement="to-end">
        <di:waypoint x="290" y="120"/>
        <di:waypoint x="344" y="120"/>
      </bpmndi:BPMNEdge>
    </bpmndi:BPMNPlane>
  </bpmndi:BPMNDiagram>
</definitions>
