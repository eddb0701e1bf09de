templates:
  - id: quantizer/offset-binary
    title: A unipolar converter of three bits
    difficulty: 1
    parameters:
      top: [2, 4, 6, 8, 10, 12, 16]
      volts: 0.1 .. 15.9 step 0.1
    let:
      place: 8volts/top
    require:
      - 1 < place < 8
      - not integer(2place)
    problem:
      kind: quantizer
      bits: 3
      range: [0, <top>]
      input: <volts>
      coding: offset-binary

  - id: quantizer/sign-magnitude
    title: A negative input, as a sign and a magnitude
    difficulty: 2
    parameters:
      top: [2, 4, 6, 8, 10, 12, 16]
      volts: -15.9 .. -0.1 step 0.1
    let:
      place: -8volts/top
    require:
      - 1 < place < 8
      - not integer(2place)
    problem:
      kind: quantizer
      bits: 4
      range: [<-top>, <top>]
      input: <volts>
      coding: sign-magnitude

  - id: quantizer/twos-complement
    title: A negative input in eight-bit two's complement
    difficulty: 3
    parameters:
      step: [0.02, 0.04, 0.08, 0.1]
      volts: -12.7 .. -0.3 step 0.01
    require:
      - -127 < volts/step < -10
      - not integer(2volts/step)
    problem:
      kind: quantizer
      text: >-
        A mid-rise A/D converter of $b$ bits spans $V_{min}$ to $V_{max}$ and uses two’s complement coding. Find its
        step, its largest error, and the largest input for which that error holds. Then find the level and the code for
        the input $v$.
      bits: 8
      range: [<-128step>, <128step>]
      input: <volts>
      coding: twos-complement
