defaultHandlers: [stdout, everything, errors]
redact: [card]
extraHandlers:
  everything:
    type: file
    path: logs/shop.log
    format: json
    rotate: { size: 10MB, keep: 5 }
  errors:
    type: file
    path: logs/errors.log
    level: error
loggers:
  Checkout:
    level: ${CHECKOUT_LEVEL:-info}
