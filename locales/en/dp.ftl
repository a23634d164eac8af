## The view of the dynamic programme

dp-start = start
dp-end = end
dp-square-label = The square of states. The arrow keys pick a state, and Escape lets it go.
dp-plane-label = The plane of two parts. The arrow keys move along the path.
dp-cube-label = The cube of states. The arrow keys turn it, and Escape turns it back.
dp-two-parts = 2 parts: the wave
dp-three-parts = 3 parts: the cube
dp-pictures = The cube, or the plane of two parts
dp-square = Square
dp-whole-cube = Cube
dp-pair = { $first } and { $second }
dp-part-across = Across: part
dp-part-up = Up: part
dp-explanation = About the picture
dp-steps = The wave and the way back
dp-step = Step

dp-wave-begins = A state is the work that each part has received. In a rectangle both would need one machine, so no move crosses it. The wave starts in the corner, at L = 0.
dp-wave-spreads =
    L is the least time in which a state can be reached. The wave is at L = { $time }, with { $states ->
        [one] one state
       *[other] { $states } states
    } on its front.
dp-wave-arrives = The wave has reached the far corner, where both parts are done. So the optimum is { $optimum }. Now for the way back.
dp-way-back = The way back: from each state, undo the move that gave its L. The schedule is known from time { $time } on.
dp-finished = The shortest path round the rectangles takes { $optimum }. On a diagonal both parts work, and elsewhere one waits. The pale half, with part 2 ahead, is never needed.
dp-plane = The schedule as parts { $first } and { $second } see it. Each axis is the work that a part has received. In a rectangle both would need one machine, so the path goes round. On a diagonal both work, and elsewhere one waits.
dp-cube = Each axis is the work that a part has received, so the schedule is a path from corner to corner. Each wall is a pair’s plane, where the path’s shadow must go round the rectangles. Drag the cube to turn it.

dp-coordinate-separator = ,
dp-bar = part { $part }’s operation { $operation }
dp-pointed-nothing = Point at the picture or the chart: each marks the other.
dp-pointed-moment = At time { $time } the schedule is in the state { $state }.
dp-pointed-bar = From { $start } to { $end }, { $bar } is on { $machine }.
dp-pointed-conflict = A conflict: { $one } and { $other } both need { $machine }.
dp-pointed-free = No conflict: { $one } is on { $first }, and { $other } on { $second }.

dp-rules = A move δ advances one part or both by a step. A part inside an operation must move, and two cannot share a machine.
dp-pick-a-state = Click a state to see each move into it. The arrow keys then go on from there.
dp-state-unreached = No schedule reaches { $state }
dp-move-first = Part 1 alone.
dp-move-second = Part 2 alone.
dp-move-both = Both parts.
dp-allowed = Allowed: L{ $from } = { $value }.
dp-unreached = Allowed, but no schedule reaches { $from }.
dp-outside = No: it would come from outside the square.
dp-overtakes = No: part 2 would be ahead of part 1.
dp-conflict = No: both would need { $machine }.
dp-interrupts = No: part { $part } cannot pause inside operation { $operation } on { $machine }.
dp-over-wip-limit = No: under the WIP limit part 2 waits until part 1 is done.

dp-counts = States
dp-counts-sizes =
    for N = { $parts } and P = { $steps } { $steps ->
        [one] step
       *[other] steps
    } of { $step }
dp-counts-hint = The bars are on a logarithmic scale. The methods are run to count their states; the engine’s are those of all its passes.
dp-count-cube = The whole space, about Pᴺ
dp-count-in-order = With parts in order, C(P + N, N)
dp-count-unit-dp = Visited by the paper’s DP
dp-count-engine = Visited by the engine
dp-count-corners = Corners visited, for two parts
dp-count-too-many = too many
dp-count-unfinished = stopped at { $states }

dp-one-part = One part meets no obstacle. The picture needs two or more.
dp-too-long = This route is too large for a picture: it has { $operations } operations, and beyond { $limit } the rectangles are too small to see.
dp-too-fine = This route is too large to show the wave: it takes { $steps } unit steps, and beyond { $limit } the states run together. The path is drawn without it.
dp-make-smaller = Use a smaller route
dp-made-smaller = The route is cut down to its first operations, with short durations.
