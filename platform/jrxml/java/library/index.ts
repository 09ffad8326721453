import './object.js';
