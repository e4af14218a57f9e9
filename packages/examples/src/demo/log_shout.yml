defaultLevel: info
defaultHandlers: [stdout, demo_file]
extraHandlers:
  demo_file:
    type: file
    path: ./demo.log
    format: json
loggers:
  demo.primes:
    level: debug
