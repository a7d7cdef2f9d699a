igp: {protocol: ospf, ipv6: true}
