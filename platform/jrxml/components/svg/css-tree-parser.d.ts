// The parser alone loads far faster than the whole package, whose types do not cover this entry.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
