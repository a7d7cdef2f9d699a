addressing: {loopbacks: 192.0.2.0/31}
