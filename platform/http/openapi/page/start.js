globalThis.SwaggerUIBundle({
  url: '/api/v1/_meta/openapi.json',
  dom_id: '#operations',
  deepLinking: true,
  tagsSorter: 'alpha',
  // The default sends the document's address to an outside validator.
  validatorUrl: null,
});
