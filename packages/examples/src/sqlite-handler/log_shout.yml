defaultHandlers: [stdout, database]
extraHandlers:
  database:
    type: custom
    module: ./handler.ts
    options:
      file: logs.sqlite
