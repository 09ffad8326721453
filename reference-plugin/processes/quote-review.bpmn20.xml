<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
             xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"
             xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"
             xmlns:di="http://www.omg.org/spec/DD/20100524/DI"
             xmlns:flowable="http://flowable.org/bpmn"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             id="quote-review-definitions" targetNamespace="urn:vibe-erp:printing-shop">
  <process id="plugin-printing-shop-quote-review" name="Quote review" isExecutable="true">
    <startEvent id="start" name="Quote submitted"/>
    <sequenceFlow id="to-open" sourceRef="start" targetRef="printing_shop.quote.open_review"/>
    <serviceTask id="printing_shop.quote.open_review" name="Open the review"/>
    <sequenceFlow id="to-review" sourceRef="printing_shop.quote.open_review" targetRef="review"/>
    <userTask id="review" name="Review the job" flowable:formKey="job_card_review"/>
    <sequenceFlow id="to-decision" sourceRef="review" targetRef="decision"/>
    <exclusiveGateway id="decision" name="Approved?" default="no"/>

    <sequenceFlow id="yes" name="Yes" sourceRef="decision" targetRef="printing_shop.quote.issue_job_card">
      <conditionExpression xsi:type="tFormalExpression">${approved}</conditionExpression>
    </sequenceFlow>
    <serviceTask id="printing_shop.quote.issue_job_card" name="Issue the job card"/>
    <sequenceFlow id="to-order" sourceRef="printing_shop.quote.issue_job_card" targetRef="printing_shop.quote.order_job"/>
    <serviceTask id="printing_shop.quote.order_job" name="Request a work order"/>
    <sequenceFlow id="to-production" sourceRef="printing_shop.quote.order_job" targetRef="in-production"/>
    <endEvent id="in-production" name="In production"/>

    <sequenceFlow id="no" name="No" sourceRef="decision" targetRef="printing_shop.quote.reject"/>
    <serviceTask id="printing_shop.quote.reject" name="Reject the quote"/>
    <sequenceFlow id="to-rejected" sourceRef="printing_shop.quote.reject" targetRef="rejected"/>
    <endEvent id="rejected" name="Rejected"/>
  </process>
  <bpmndi:BPMNDiagram id="diagram">
    <bpmndi:BPMNPlane id="plane" bpmnElement="plugin-printing-shop-quote-review">
      <bpmndi:BPMNShape id="start-shape" bpmnElement="start">
        <dc:Bounds x="100" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="open-review-shape" bpmnElement="printing_shop.quote.open_review">
        <dc:Bounds x="190" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="review-shape" bpmnElement="review">
        <dc:Bounds x="340" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="decision-shape" bpmnElement="decision">
        <dc:Bounds x="490" y="95" width="50" height="50"/>
        <bpmndi:BPMNLabel>
          <dc:Bounds x="485" y="73" width="60" height="14"/>
        </bpmndi:BPMNLabel>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="issue-job-card-shape" bpmnElement="printing_shop.quote.issue_job_card">
        <dc:Bounds x="600" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="order-job-shape" bpmnElement="printing_shop.quote.order_job">
        <dc:Bounds x="750" y="80" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="in-production-shape" bpmnElement="in-production">
        <dc:Bounds x="900" y="102" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="reject-shape" bpmnElement="printing_shop.quote.reject">
        <dc:Bounds x="600" y="200" width="100" height="80"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNShape id="rejected-shape" bpmnElement="rejected">
        <dc:Bounds x="750" y="222" width="36" height="36"/>
      </bpmndi:BPMNShape>
      <bpmndi:BPMNEdge id="to-open-edge" bpmnElement="to-open">
        <di:waypoint x="136" y="120"/>
        <di:waypoint x="190" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-review-edge" bpmnElement="to-review">
        <di:waypoint x="290" y="120"/>
        <di:waypoint x="340" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-decision-edge" bpmnElement="to-decision">
        <di:waypoint x="440" y="120"/>
        <di:waypoint x="490" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="yes-edge" bpmnElement="yes">
        <di:waypoint x="540" y="120"/>
        <di:waypoint x="600" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-order-edge" bpmnElement="to-order">
        <di:waypoint x="700" y="120"/>
        <di:waypoint x="750" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-production-edge" bpmnElement="to-production">
        <di:waypoint x="850" y="120"/>
        <di:waypoint x="900" y="120"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="no-edge" bpmnElement="no">
        <di:waypoint x="515" y="145"/>
        <di:waypoint x="515" y="240"/>
        <di:waypoint x="600" y="240"/>
      </bpmndi:BPMNEdge>
      <bpmndi:BPMNEdge id="to-rejected-edge" bpmnElement="to-rejected">
        <di:waypoint x="700" y="240"/>
        <di:waypoint x="750" y="240"/>
      </bpmndi:BPMNEdge>
    </bpmndi:BPMNPlane>
  </bpmndi:BPMNDiagram>
</definitions>
