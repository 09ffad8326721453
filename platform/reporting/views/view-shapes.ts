import { Field, listOf, text } from '../../http/index.js';

class ViewColumn {
  @Field(text()) name!: string;
  @Field(text(), "PostgreSQL's name of its type.") type!: string;
  @Field(text({ max: 1000 })) description!: string;
}

export class ReportingView {
  @Field(text(), 'As a query names it.') name!: string;
  @Field(text(), 'The module that publishes it.') module!: string;
  @Field(text(), 'What reading it needs.') permission!: string;
  @Field(text({ max: 1000 })) description!: string;
  @Field(listOf(ViewColumn)) columns!: ViewColumn[];
}
