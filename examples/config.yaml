# Settings of the shop
name: shop
version: "1.4"
server:
  host: localhost
  port: 8080 # behind the proxy
features:
  - search
  - reviews
