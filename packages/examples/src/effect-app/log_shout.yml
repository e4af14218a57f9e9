defaultHandlers: [stdout, file]
extraHandlers:
  file:
    type: file
    path: logs/effect-app.log
    format: json
loggers:
  app.stock:
    level: debug
