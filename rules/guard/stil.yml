rules:
  guard/stil-incomplete:
    dialect: stil
    forbid:
      - "^ PatternExec { not PatternBurst }"
      - '^ PatternBurst { not re"^(?:PatList|PatSet|ParallelPatList)$" }'
      - "PatList { not * }"
      - 'Timing > WaveformTable { not re"^(?:Period|InheritWaveformTable)$" }'
      - 'Timing > WaveformTable { not re"^(?:Waveforms|InheritWaveformTable)$" }'
      - "ScanStructures > ScanChain { not ScanLength }"
    message: This block lacks something that it cannot do without.
    description: A `PatternExec` needs its burst, a burst its patterns, a waveform table its period and waveforms, and a scan chain its length.
    tests:
      invalid:
        - PatternExec { Timing a; }
        - PatternBurst a { PatList { } }
        - Timing { WaveformTable a { Waveforms { } } }
      valid:
        - PatternExec { PatternBurst a; }
        - Timing { WaveformTable a { InheritWaveformTable b; } }

  guard/stil-version:
    dialect: stil
    require: STIL
    message: This file has no `STIL` statement.
    description: A STIL file starts with the version of the language.
    tests:
      invalid:
        - Signals { a In; }
      valid:
        - STIL 1.0; Signals { a In; }
