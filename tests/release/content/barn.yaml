origin: {choose: [owl, cat, swallow, bat], order: deck}
