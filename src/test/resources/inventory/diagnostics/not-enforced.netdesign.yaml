design: {method: netdesign}
