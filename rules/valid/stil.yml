rules:
  valid/stil-duplicate:
    dialect: stil
    builtin: stil-once
    undecided: ignore
    message: "`<name>` is defined already, at <first>."
    description: A block has each signal, group, macro, procedure or waveform table once, and a file each named block.
    tests:
      invalid:
        - Signals { a In; a Out; }
        - Pattern p { } Pattern p { }
      valid:
        - Signals { a In; "a" Out; }
        - Timing a { WaveformTable w { } } Timing b { WaveformTable w { } }
