import { LEAD_HEIGHT } from '../flow/flow-page.js';
import { twips } from '../flow/word-terms.js';
import { escapeXml } from '../zip/escape-xml.js';
import { RELATIONSHIPS, SCHEMAS } from '../zip/office-package.js';
import { PICTURE_SCHEMA, SHAPE_SCHEMA } from './docx-floats.js';

const MAIN = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;

export const DOCUMENT_START =
  `<w:document ${MAIN} xmlns:r="${RELATIONSHIPS}" xmlns:mc="${SCHEMAS}/markup-compatibility/2006"` +
  ` xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main"` +
  ` xmlns:pic="${PICTURE_SCHEMA}" xmlns:wps="${SHAPE_SCHEMA}"><w:body>`;

export const DOCUMENT_END = '</w:body></w:document>';

/** Without it, Word opens the file in the layout of 2007. */
export const SETTINGS =
  `<w:settings ${MAIN}><w:characterSpacingControl w:val="doNotCompress"/><w:compat>` +
  '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>' +
  '</w:compat></w:settings>';

export const stylesFor = (language: string) =>
  `<w:styles ${MAIN}><w:docDefaults><w:rPrDefault><w:rPr>` +
  '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="20"/><w:szCs w:val="20"/>' +
  `<w:lang w:val="${escapeXml(language)}"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl w:val="0"/>` +
  '<w:overflowPunct w:val="0"/><w:autoSpaceDE w:val="0"/><w:autoSpaceDN w:val="0"/></w:pPr></w:pPrDefault></w:docDefaults>' +
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>' +
  '<w:style w:type="character" w:customStyle="1" w:styleId="Link"><w:name w:val="Link"/></w:style>' +
  '<w:style w:type="paragraph" w:customStyle="1" w:styleId="Spacer"><w:name w:val="Spacer"/><w:basedOn w:val="Normal"/>' +
  `<w:pPr><w:spacing w:line="${twips(LEAD_HEIGHT)}" w:lineRule="exact"/></w:pPr>` +
  '<w:rPr><w:sz w:val="2"/><w:szCs w:val="2"/></w:rPr></w:style></w:styles>';

export const sectionOf = ({ width, height }: { width: number; height: number }) =>
  `<w:sectPr><w:pgSz w:w="${twips(width)}" w:h="${twips(height)}" w:orient="${width > height ? 'landscape' : 'portrait'}"/>` +
  '<w:pgMar w:top="0" w:right="0" w:bottom="0" w:left="0" w:header="0" w:footer="0" w:gutter="0"/></w:sectPr>';
