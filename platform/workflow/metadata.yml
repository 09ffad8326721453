permissions:
  - key: workflow.definition.read
    description: List process definitions and task handlers, and read the BPMN
  - key: workflow.definition.deploy
    description: Upload BPMN processes, and retire them
  - key: workflow.handler.use
    description: Let the processes that one uploads call any task handler that names no permission of its own
  - key: workflow.instance.start
    description: Start processes
  - key: workflow.instance.read
    description: Read every process instance, with its variables, history and incidents
  - key: workflow.instance.manage
    description: Cancel instances, change their variables and retry their incidents
  - key: workflow.message.send
    description: Send messages and signals to processes
  - key: workflow.task.work
    description: See, claim and complete the user tasks that are offered to one
  - key: workflow.task.manage
    description: See every user task, and assign it to anyone
