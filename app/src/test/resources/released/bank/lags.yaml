version: 1
templates:
  - id: response/own-lag
    title: Step response of a lag
    difficulty: 1
    parameters:
      p: -0.8 .. 0.8 step 0.1 except 0
      a: 1 .. 5
      b: [0, 1, 2]
    let:
      gain: (a + b)/(1 - p)
    require:
      - gain > 1
    problem:
      kind: response
      text: A lag has its pole at $z = <p>$. Find its step response.
      G: (<a>z + <b>)/(z - <p>)
      input: step
    accept:
      - final > 1
