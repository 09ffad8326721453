import type { HttpClient, OutboundResponse } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const http: HttpClient = {
  async request(request) {
    const response = await callHost<Omit<OutboundResponse, 'text' | 'json'>>('http.request', request);
    const text = () => new TextDecoder().decode(response.bytes);
    return { ...response, text, json: (): unknown => JSON.parse(text()) };
  },
};
