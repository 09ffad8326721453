import type { RecordPartProps } from '../../frame/area.js';
import { LinkedDocuments } from '../../kit/record/linked-documents.js';
import { useRelated } from '../flows/use-related.js';

/** How an item is made and inspected, and what of that is under way. */
export function ItemLinks({ record }: RecordPartProps) {
  const itemCode = String(record.code);
  const documents = [
    ...useRelated('BillOfMaterials', { itemCode }),
    ...useRelated('InspectionPlan', { itemCode }),
    ...useRelated('WorkOrder', { outputItemCode: itemCode, status: 'IN_PROGRESS' }),
    ...useRelated('Inspection', { itemCode, status: 'PENDING' }),
  ];
  return documents.length > 0 && <LinkedDocuments documents={documents} />;
}
