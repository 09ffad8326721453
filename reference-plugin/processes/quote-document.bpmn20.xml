<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
             xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
             xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
             xmlns:di="http://www.omg.org/spec/DD/20100524/DI"
             id="quote-document-definitions" targetNamespace="urn:vibe-erp:printing-shop">
  <process id="plugin-printing-shop-quote-document" name="Quote document" isExecutable="true">
    <startEvent id="start"/>
    <sequenceFlow id="to-task" sourceRef="start" targetRef="printing_shop.quote.render_document"/>
    <serviceTask id="printing_shop.quote.render_document" name="Render and store the quote"/>
    <sequenceFlow id="to-end" sourceRef="printing_shop.quote.render_document" targetRef="end"/>
    <endEvent id="end"/>
  </process>
  <bpmndi:BPMNDiagram id="diagram">
    <bpmndi:BPMNPlane id="plane" bpmnElement="plugin-printing-shop-quote-document">
      <bpmndi:BPMNShape id="start-shape" bpmnElement="start">
        <dc:Bounds x="100" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="task-shape" bpmnElement="printing_shop.quote.render_document">
        <dc:Bounds x="190" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="end-shape" bpmnElement="end">
        <dc:Bounds x="344" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNEdge id="to-task-edge" bpmnElement="to-task">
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
