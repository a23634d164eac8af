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
time-not-a-number = { $found } is not a time. Expected a number with at most six decimals.
time-between-ticks = The time { $found } is finer than the durations. Expected a multiple of { $tick }.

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
unit-dp-too-large = The paper’s exact programme has too many states here for the memory limit of { $megabytes } MB. The method “auto” will do.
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
reason-optimal = No schedule is shorter.
reason-gap = No schedule is shorter than { $bound }, so at most { $gain } might still be gained.

## The command

command-error = error: { $cause }
command-notice = notice: { $notice }
output-unwritable = The output cannot be written: { $detail }.
seconds-invalid = expected a number of seconds, such as 10 or 0.5
progress-best = best { $makespan }, bound { $bound }
report-makespan = Makespan { $makespan } · { $verdict }
report-method = Found by { $method } in { $seconds } s, and checked.
report-starts = Start times:
report-starts-elsewhere = For the start times add --json; for the chart use “loopshop link”.
help-about = Schedules a batch of identical parts on a route that returns to the same machines.
help-after =
    Example: loopshop solve --route "M1:2 M2:3 M3:3 M1:2" --parts 5
    Exit status: 0 done, 1 a violation, 2 bad input, 3 too large for the method.
help-solve = Find a schedule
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
