### Every text that a user reads, in Fluent syntax: https://projectfluent.org

## Faults in an instance

fault-in-step = Step { $step }: { $fault }
fault-in-title = Title: { $fault }
fault-in-unit = Unit: { $fault }
route-empty = The route is empty. Write its steps as machine:duration, such as M1:2 M2:3 M1:2.
route-all-zero = Every step of the route takes 0, so there is nothing to schedule.
route-too-long = The route has more steps than the limit of { $limit }.
quote-unclosed = The quote in { $found } is never closed. A quote inside a name is written twice.
machine-missing = The machine has no name.
name-too-long = This has { $length } characters, and the limit is { $limit }.
duration-missing = “{ $machine }” has no duration. Expected machine:duration, with a name that holds spaces in double quotes.
duration-not-a-number = “{ $found }” is not a duration. Expected a number, such as 12 or 7.5.
duration-negative = “{ $found }” is negative. Expected a duration of 0 or more.
duration-ambiguous = The comma in “{ $found }” could mark thousands or decimals. Write { $whole }, or use a decimal point.
parts-invalid = “{ $found }” is not a number of parts. Expected a whole number from 1 to the limit of { $limit }.
wip-limit-invalid = “{ $found }” is not a WIP limit. Expected a whole number from 1 to { $limit }, or nothing for no limit.
makespan-past-limit = The makespan would pass the limit of 10^15 ticks, which here is { $limit }. Use fewer parts, a larger unit or fewer decimals.
method-unknown = There is no method “{ $found }”. The methods are { $known }.
notice-rounded = Step { $step }: { $found } has more than six decimals and is rounded to { $rounded }.
notice-zero = Step { $step } on { $machine } takes 0 and is left out of the schedule.

## Faults in files and links

version-too-new = This is in format version { $found }, and this Loopshop reads version { $known }. Use a later Loopshop.
version-invalid = “{ $found }” is not a format version. Expected { $known }.
json-invalid = The JSON cannot be read: { $detail }.
file-too-large = The file is larger than the limit of { $megabytes } MB.
file-unreadable = { $path } cannot be read: { $detail }.
file-not-unicode = The file is not text in UTF-8, or in UTF-16 with a byte-order mark. Save it with the encoding UTF-8.
link-no-route = The link holds no route. Expected something like #route=M1:2,M2:3,M1:2.
link-damaged = The link is damaged, most likely cut short when it was copied. Ask for the whole link.
link-too-large = The link holds more than the limit of { $megabytes } MB.
link-parameter-invalid = The link’s parameter “{ $parameter }” cannot be “{ $found }”.
link-schedule-misfit = The schedule in the link does not fit its route, so the route is solved afresh. { $fault }
parts-out-of-order = Its parts overtake one another.
time-not-a-number = { $found } is not a time. Expected a number with at most six decimals.
time-between-ticks = The time { $found } is finer than the durations. Expected a multiple of { $tick }.

offset-invalid = “{ $found }” is not a time. Expected a number of 0 or more, such as 5, 7.5 or 41/2.
offsets-count = There are { $found } offsets, and the route has { $expected } scheduled steps.
offsets-first = The first offset must be 0.
offsets-too-early = Offset { $offset } is before the end of the step before it.
offsets-too-fine = The offsets’ common denominator is above the limit of { $limit }.
offsets-too-spread = These offsets put too many parts in a cycle for the memory limit of { $megabytes } MB. The method “auto” will do.
offsets-no-cycle-time = The search for these offsets’ cycle time ran out of time. Give the cycle time too.
offsets-unused = The method “{ $method }” has no use for offsets. They are for “cyclic” and “compacted”.
cycle-time-too-short = At this cycle time the offsets ask a machine twice at once, or break the WIP limit.

## The checker

part-and-step = step { $step } of part { $part }
violation-row-length = A row has { $found } start times, and the route has { $expected } scheduled steps.
violation-empty-cycle = The cycle needs at least one part, one repeat and a period above 0.
violation-part-count = The schedule has { $found } parts, and the batch has { $expected }.
violation-before-zero = The schedule starts { $bar } before time 0.
violation-too-early = The schedule starts { $bar } before that part’s previous step ends.
violation-overlap = At { $time }, { $machine } does both { $first } and { $second }.
violation-wip = { $found } parts are in process at once, and the WIP limit is { $limit }.
violation-makespan = The result claims a makespan of { $claimed }, and its schedule takes { $actual }.
violation-bound = The lower bound { $bound } is above the makespan { $makespan }.
violation-status = The status is “{ $claimed }”, and the makespan and the lower bound make it “{ $actual }”.
check-passed = The schedule is feasible and takes { $makespan }. The lower bound of { $bound } is taken as stated.

## Solving

solver-fault = Loopshop’s own checker rejected the answer, so it is withheld. This is a bug; please report it with the route. ({ $detail })
schedule-past-limit = This method’s schedule passes the limit of 10^15 ticks. Use fewer parts, a larger unit or fewer decimals.
unit-dp-too-large = The paper’s exact programme has too many states here for the memory limit of { $megabytes } MB. The method “exact” will do.
unit-dp-stopped = The paper’s programme was stopped before its end, and has no schedule until then. The method “auto” has one at any moment.

## Results

part = Part
parts-count =
    { $count ->
        [one] { $count } part
       *[other] { $count } parts
    }
operations-on-machines =
    { $operations ->
        [one] { $operations } operation
       *[other] { $operations } operations
    } on { $machines ->
        [one] { $machines } machine
       *[other] { $machines } machines
    }
at-most-in-process = at most { $limit } in process
verdict-optimal = optimal
verdict-within = within { $percent } % of optimal
reason-gap = At most { $gain } might still be gained: no schedule is shorter than { $bound }.
reason-work = { $machine } alone has { $work } of work.
reason-wait-work = { $machine } cannot start before { $wait }, and then works for { $work }.
reason-work-rest = { $machine } works for { $work }, and { $rest } more must follow.
reason-wait-work-rest = { $machine } cannot start before { $wait }, works for { $work }, and { $rest } more must follow.
reason-idle-first = { $machine } works for { $work }, and in any schedule stands idle for at least { $first } at start-up.
reason-idle-last = { $machine } works for { $work }, and in any schedule stands idle for at least { $last } at run-out.
reason-idle-both = { $machine } works for { $work }, and in any schedule stands idle for at least { $first } at start-up and { $last } at run-out.
reason-one-part = The route itself takes { $total }.
reason-pallet = Under the WIP limit { $laps } parts must go one after another, and each takes { $total }.
reason-search = No single machine sets the pace here. A search has ruled out every shorter schedule.
formula = The optimum for N parts is { $expression }, for every N ≥ { $from }.
flow = Peak WIP { $peak } · mean flow time { $mean }

## The command

command-error = error: { $cause }
command-notice = notice: { $notice }
output-unwritable = The output cannot be written: { $detail }.
seconds-invalid = expected a number of seconds, such as 10 or 0.5
progress-best = best { $makespan }, bound { $bound }
report-makespan = Makespan { $makespan } · { $verdict }
report-method = Found by { $method } in { $seconds } s, and checked.
report-cycle-time = Cycle time
report-in-ticks = In whole ticks
report-proof = Proof
report-least = least
report-at-least = at least { $bound }
report-offsets = Offsets
report-starts = Start times:
report-starts-elsewhere = For the start times add --json; for the chart use “loopshop link”.
help-about = Schedules a batch of identical parts on a route that returns to the same machines.
help-after =
    Example: loopshop solve --route "M1:2 M2:3 M3:3 M1:2" --parts 5
    Exit status: 0 done, 1 a violation, 2 bad input, 3 too large for the method.
help-solve = Find a schedule
help-cycle = Print the least cycle time for each WIP limit
help-offsets = The first part’s start times in a cyclic schedule, such as 0,2,5,10
help-cycle-time = The cycle time of those offsets [default: the least that they allow]
help-check = Check the schedule and the figures of a result file
help-link = Print the link that opens an instance in the page
help-input = An instance file, a file of route text, or a link; - is standard input
help-route = The route, such as "M1:2 M2:3 M1:2"
help-parts = The number of parts [default: as in the input, else 5]
help-wip-limit = The most parts in process at once
help-method = How to solve [default: as in the link, else auto]
help-time-limit = Search this long instead of the default budget
help-json = Print the result as JSON
help-result = What “solve --json” printed; - is standard input
help-base = The page’s address

## The page

app-name = Loopshop
page-title = { $title } · Loopshop
switch-theme = Switch between light and dark
undo = Undo
redo = Redo
close = Close
dismiss = Dismiss
opened = Opened “{ $title }”.
share = Share
link = Link
link-copied = Link copied
link-not-copied = The browser would not copy the link. Copy it from here:
link-explained = The link is the document: it holds the route and the view, and nothing is uploaded.
link-is-local = This address is localhost, which others cannot open. To send links, put Loopshop on a web host; its README says how.

## The editor

route = Route
route-as-text = Route as text
route-as-table = Route as a table
editor-unfold = Table and more
machine = Machine
duration = Time
operation-name = Name
add-operation = Add operation
machine-of-step = Machine of step { $step }
duration-of-step = Duration of step { $step }
name-of-step = Name of step { $step }
move-step = Move step { $step }
move-step-hint = Drag, or press ↑ or ↓, to move this step
duplicate-step = Duplicate step { $step }
delete-step = Delete step { $step }
notices-more = And { $count } more like these.
diagram-label = The machines, with the route’s returns as arrows below them
parts = Parts
wip-limit = WIP limit
wip-none = none
wip-hint = The most parts that may be in process at once, such as the number of pallets (H in the paper)
title = Title
unit = Unit
unit-placeholder = e.g. min
method = Method
method-auto = Best
method-auto-hint = The best that Loopshop can do in about a second
method-exact = Exact
method-exact-hint = The same search with no budget: it goes on until it has a proof, or you stop it
method-unit-dp = Paper’s DP
method-unit-dp-hint = The paper’s dynamic programme: exact, unit step by unit step, for a few parts
method-cyclic = Cyclic
method-cyclic-hint = Each part repeats the one before it, one cycle time later
method-compacted = Compacted
method-compacted-hint = The cyclic schedule with its start-up and run-out pushed together (the paper’s Algorithm 1)

## The result

views = Views
view-schedule = Schedule
view-compare = Compare
view-growth = Growth
view-cycle = Cycle
keep-searching = Keep searching
keep-searching-hint = Search on until there is a proof, or you stop it
flow-hint = The most parts in process at once, and a part’s mean time from its first start to its last end
makespan-hint = The makespan: when the last part is done (Cmax in the paper)
solving = Solving…
no-schedule = No schedule
stop = Stop
solve-again = Solve again
stopped-early = Stopped before this method had a schedule.
worker-died = The solver stopped unexpectedly, perhaps for lack of memory. Your route is safe, and the next solve gets a new solver.
worker-unavailable = The solver could not be loaded. Check the connection and solve again. Your route is safe.
worker-outdated = Loopshop was updated while this page was open. Reload the page; your route is in its address.

## The chart

percent = { $percent } %
percent-under = <{ $percent } %
percent-over = >{ $percent } %
part-numbered = Part { $part }
operation-short = op { $step }
chart-label = Gantt chart. Arrow keys go from bar to bar, plus and minus zoom, and Shift with an arrow pans.
chart-busy = busy
chart-bound = bound { $time }
chart-done = done at { $time }
chart-done-at-bound = done at { $time } = bound
rows = Rows of the chart
rows-by-machine = By machine
rows-by-part = By part
show-table = Table
legend-by-machine = A colour for each part. Bars read part · operation.
legend-by-part = A colour for each machine. A thin line is a wait.
legend-crowded = Too many parts to tell apart, so they are merged. Zoom in to see them.
legend-critical-path = The line is a critical path: no gap from start to end.
chart-wait = wait
chart-idle = idle
chart-run-out = run-out
chart-works = { $machine } works
zoom-in = Zoom in
zoom-out = Zoom out
zoom-fit = Show the whole schedule
overview-name = in process
overview-name-short = WIP
overview-label = The time in view
overview-hint = The parts in process over the whole schedule. Drag to choose the time in view.
details-heading = Part { $part }, operation { $step }
details-span = { $machine } from { $start } to { $end } ({ $length })
details-other = operation { $step } of part { $part }
cause-start = It opens the schedule.
cause-arrival = It waited only for its part to come from { $machine }.
cause-queue = It waited { $wait } for { $machine }, which was doing { $other }.
cause-machine = It waited for { $machine }, which was doing { $other }.
cause-pallet = It waited for part { $part } to finish, because of the WIP limit.
cause-held-back = Held back: starting earlier gains nothing.
cause-slack = It could start earlier.
cause-rhythm = It could start earlier, but keeps its place in the cycle.
details-stay = The part is in process from { $start } to { $end }.
table-label = Starts and ends
page-previous = Previous page
page-next = Next page
page-of-parts = Parts { $first }–{ $last } of { $total }
page-of-operations = Operations { $first }–{ $last } of { $total }

## Compare and Growth

compare-excess = { $percent } % over the bound
compare-at-bound = at the bound
solved-in = solved in { $milliseconds } ms
solved-at-once = solved in under 0.1 ms
growth-makespan = Makespan
growth-excess = Excess over the bound, %
growth-parts = Parts in the batch
growth-label = { $what }, against the batch size. Arrow keys go from point to point, and Enter opens its schedule.
growth-hint = Click a point to open its schedule.
growth-good-enough = Good enough is within
growth-from = { $method } is within { $percent } % of the bound from about { $parts } parts on.
growth-always = { $method } is within { $percent } % of the bound at every size.
growth-never = { $method } is still more than { $percent } % over the bound at { $parts } parts.
growth-progress = { $done } of { $total } batch sizes solved…
growth-point = { $method }, { $parts }: { $makespan }, { $excess }
growth-this-batch = this batch

## Cycle

cycle-pace =
    A part is done every { $time }, with { $parts ->
        [one] { $parts } part
       *[other] { $parts } parts
    } in a cycle.
cycle-at-load = That is the bottleneck’s load, so no cycle is faster.
cycle-least = No cycle with so few is faster.
cycle-rounded = The least cycle time is { $least }, which whole ticks round up.
cycle-slower = The least cycle time for so many is { $least }.
cycle-unproven = That is the best found; none is faster than { $bound }.
parts-in-cycle = Parts in a cycle
cycle-sibling = Cycle { $number } of { $count } compacts to { $makespan }
cycle-sibling-of-more = Cycle { $number } of { $count } or more compacts to { $makespan }
cycle-previous = Previous cycle
cycle-next = Next cycle
chosen-cycle = Cycle chosen: offsets { $offsets }
forget-cycle = Use the default cycle
cycle-first-full = first full cycle
cycle-last-full = last full cycle
cycle-only-full = the only full cycle
wheel-label = One part’s route wound round one cycle, with a ring for each machine. Each turn has the colour of the part that is on it in the first full cycle.
wheel-hub = C = { $time }
compaction = Compaction, step by step
compact = Compact
pause = Pause
compaction-step = Step of the compaction
step-back = Step back
step-forward = Step forward
step-makespan = Makespan { $makespan }
papers-bound = paper’s bound { $time }·{ $parts } + { $time }·{ $more } = { $bound }
papers-bound-hint = C·N + C·(k − 1), for N parts at cycle time C with k parts in a cycle
step-begin = The hatched cycles are incomplete, and waste time. The paper’s Algorithm 1 pushes them together; here that takes { $steps } steps.
step-untraced = The hatched cycles are incomplete. This route is too long to follow their compaction bar by bar; the method Compacted shows the result.
step-numbered = Step { $step } of { $steps }. { $what }
step-start-up = Start-up: operation { $operation } of part { $part } slides { $by } later.
step-run-out = Run-out: operation { $operation } of part { $part } slides { $by } earlier.
step-shift = The whole schedule moves { $by } earlier, to start at 0. This is the compacted schedule.
step-done = Nothing more can move. This is the compacted schedule.
pallets-title = How many pallets?
pallets-needed =
    A cycle at the bottleneck’s full pace takes { $pallets ->
        [one] { $pallets } pallet
       *[other] { $pallets } pallets
    }. More gain nothing.
pallets-enough = { $pallets } pallets reach the bottleneck’s full pace, and more gain nothing. Fewer have not been ruled out.
pallets-point = WIP limit { $limit }: a part every { $time }, { $percent } % of full pace.
pallets-hint = Click a point to set the WIP limit. Each is the fastest cycle in which all parts move alike; Best may beat it.
pallets-label = Throughput against the WIP limit. Arrow keys go from point to point, and Enter sets the limit.
throughput-x = WIP limit
throughput-y = Throughput, % of full pace
throughput-enough = enough pallets

## Examples

examples = Examples
examples-paper = From the paper
examples-shop = The four families
examples-random = A random route
seed = Seed
seed-invalid = A seed is a whole number from 0 to { $limit }.
random-title = { $family } route, seed { $seed }
family-v = V
family-loop = Loop
family-closed = Closed
family-hub = Hub
unit-minutes = min
unit-seconds = s
example-closed = Back to the first machine
example-closed-note = The paper’s 2, 3, 3, 2 route
example-unit = Unit times
example-unit-note = Every operation takes 1
example-start-up = A costly start-up
example-start-up-note = Compare the methods Cyclic and Compacted
example-frame = The hardness frame
example-frame-note = Three parts, forced to meet in one window
example-pallets = Two pallets
example-pallets-note = The optimum repeats every two parts
example-v = Plating line
example-v-note = V: out through the baths and back
example-v-route = Rack:3 Rinse:4 Etch:6 Plate:9 Etch:2 Rinse:4 Rack:2
example-loop = Three-layer wafer
example-loop-note = Loop: the same tools for every layer
example-loop-route = Coat:2 Expose:4 Etch:3 Coat:2 Expose:3 Etch:5 Coat:3 Expose:4 Etch:2
example-shaft = Gear shaft
example-shaft-note = Closed: it ends where it began
example-shaft-route = Lathe:12 Mill:8 Furnace:14 Grinder:6 Lathe:4
example-hub = Robot cell
example-hub-note = Hub: a robot between all the steps
example-hub-route = Robot:2 Drill:7 Robot:2 Weld:9 Robot:3 Inspect:5 Robot:2

## About. Each line of a list is an item.

about = About
about-title = About Loopshop
about-problem = A batch of identical parts follows one route that returns to the same machines, as in a wafer fab or a robot cell. Loopshop finds how soon the batch can be done, and with what schedule. Every schedule is checked before you see it, and “optimal” always means proven. All of it runs in your browser.
about-assumptions-title = What is assumed
about-assumptions =
    All parts are there at time 0, and each goes through the whole route in order.
    A machine does one operation at a time, and no operation is interrupted.
    Parts wait freely between operations. Moving and setting up take no time.
    Under a WIP limit, at most that many parts are started and unfinished at any moment.
    The aim is the least makespan: the time at which the last part is done.
about-syntax-title = Writing a route
about-syntax-example =
    M1:2 M2:3 M3:3 M1:2
    Lathe:1.5 -> "Heat treatment":40 -> Lathe:0,5
about-syntax =
    A step is machine:duration. Spaces, commas, semicolons or arrows separate steps.
    A name with a space or punctuation goes in double quotes. Letter case does not matter.
    A duration takes a decimal point or comma. A step of duration 0 is left out.
about-keys-title = Mouse and keys
about-keys =
    On the chart the wheel or a pinch zooms, and dragging pans. Over the names the wheel scrolls.
    Arrows go from bar to bar, and [ and ] follow a part. + and − zoom, 0 shows all, and Shift with ← or → pans.
    In the table, Alt with ↑ or ↓ moves a step. Ctrl+Z undoes and Ctrl+Shift+Z redoes.
about-paper-title = The paper
about-paper = A. A. Romanova, V. V. Servakh, V. Yu. Tavchenko. Makespan minimization in reentrant flow shop problem with identical jobs. Prikladnaya Diskretnaya Matematika 64 (2024).
doi = DOI { $doi }
about-licences = The paper is published under the licence CC BY. Loopshop is an independent implementation, under the MIT or the Apache 2.0 licence.
