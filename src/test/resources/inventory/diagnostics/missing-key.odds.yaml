provisioning: {failure_odds: stated}
