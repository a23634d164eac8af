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
help-epsilon = The error that fptas may make, as a share of the optimum [default: 0.1]
