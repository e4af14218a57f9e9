# Every key of 0.1.0, and anchors under top-level names that later releases use as settings.
fields: &rotation { size: 1KB, keep: 4 }
inline: &quiet warn
traceContext: &both [text, json]
defaultLevel: debug
defaultFormat: text
defaultHandlers: *both
redact: [password, req.headers.cookie, "users[*].email"]
flushOnSignals: true
shutdownTimeout: 20s
limits: { depth: 4, recordSize: 4KB }
extraHandlers:
  text: { type: file, path: "${FOLDER:-out}/records.text", bufferSize: 64KB, overflow: block }
  json: { type: file, path: "${FOLDER:-out}/records.json-lines", format: json, sync: true }
  sized: { type: file, path: logs/sized.text, rotate: *rotation }
  daily:
    type: file
    path: logs/daily.text
    level: info
    rotate: { size: 1KB, every: day, keep: 4, compress: true }
  console: { type: stderr, format: pretty, level: *quiet }
  recent: { type: memory, maxBytes: 10KB }
  collector:
    type: otlp
    url: https://collector.invalid
    headers: { authorization: secret }
    serviceName: shop
    timeout: 2s
loggers:
  rotating: { handlers: [sized, daily] }
  app.db: { level: *quiet }
  app::cache: { level: trace, handlers: [json, recent] }
  noisy: { level: "off", handlers: [console] }
