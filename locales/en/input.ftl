## Faults in an instance

fault-in-step = Operation { $step }: { $fault }
fault-in-title = Title: { $fault }
fault-in-unit = Unit: { $fault }
route-empty = The route is empty. Write its operations as machine:duration, such as M1:2 M2:3 M1:2.
route-all-zero = Every operation of the route takes 0, so there is nothing to schedule.
route-too-long = The route has more operations than the limit of { $limit }.
quote-unclosed = The quote in { $found } is never closed. A quote inside a name is written twice.
machine-missing = The machine has no name.
name-too-long = This has { $length } characters, and the limit is { $limit }.
duration-missing = “{ $machine }” has no duration. Expected machine:duration, such as A:3, with a name that holds spaces in double quotes.
duration-not-a-number = “{ $found }” is not a duration. Expected a number, such as 12 or 7.5.
duration-negative = “{ $found }” is negative. Expected a duration of 0 or more.
duration-ambiguous = The comma in “{ $found }” could mark thousands or decimals. Write { $whole }, or use a decimal point.
parts-invalid = “{ $found }” is not a number of parts. Expected a whole number from 1 to the limit of { $limit }.
wip-limit-invalid = “{ $found }” is not a WIP limit. Expected a whole number from 1 to { $limit }, or nothing for no limit.
makespan-past-limit = The makespan would pass the limit of 10^15 ticks, which here is { $limit }. Use fewer parts, a larger unit or fewer decimals.
method-unknown = There is no method “{ $found }”. The methods are { $known }.
notice-rounded = Operation { $step }: { $found } has more than six decimals and is rounded to { $rounded }.
notice-zero = Operation { $step } on { $machine } takes 0 and is left out of the schedule.

## Faults in files and links

version-too-new = This is in format version { $found }, and this Loopshop reads version { $known }. Use a later Loopshop.
version-invalid = “{ $found }” is not a format version. Expected { $known }.
json-invalid = The JSON cannot be read: { $detail }.
file-too-large = The file is larger than the limit of { $megabytes } MB.
file-unreadable = { $path } cannot be read: { $detail }.
json-too-deep = The JSON is nested deeper than the limit of { $limit } levels.
result-too-large = The result has too many rows to check within the limit of { $megabytes } MB of memory.
link-no-route = The link holds no route. Expected something like #route=M1:2,M2:3,M1:2.
link-damaged = The link is damaged, most likely cut short when it was copied. Ask for the whole link.
link-too-large = The link holds more than the limit of { $megabytes } MB.
route-too-large-for-link = The route and its names take more than the { $megabytes } MB that a link can hold. Pass it on as an instance file.
link-parameter-invalid = The link’s parameter “{ $parameter }” cannot be “{ $found }”.
link-schedule-misfit = The schedule in the link does not fit its route, so the route is solved afresh. { $fault }
parts-out-of-order = Its parts overtake one another.
time-not-a-number = { $found } is not a time. Expected a number with at most six decimals.
time-between-ticks = The time { $found } is finer than the durations. Expected a multiple of { $tick }.

offset-invalid = “{ $found }” is not a time. Expected a number of 0 or more, such as 5, 7.5 or 41/2.
offsets-count = There are { $found } offsets, and the route has { $expected } scheduled operations.
offsets-first = The first offset must be 0.
offsets-too-early = Offset { $offset } is before the end of the operation before it.
offsets-too-fine = The offsets’ common denominator is above the limit of { $limit }.
offsets-too-spread = These offsets put too many parts in a cycle for the memory limit of { $megabytes } MB. The method Best (“auto”) will do.
offsets-no-cycle-time = The search for these offsets’ cycle time ran out of time. Give the cycle time too.
offsets-unused = The method “{ $method }” has no use for offsets. They are for “cyclic” and “compacted”.
epsilon-unused = The method “{ $method }” has no use for ε. It is for “fptas”.
cycle-time-too-short = At this cycle time the offsets ask a machine twice at once, or break the WIP limit.

## The checker

part-and-step = operation { $step } of part { $part }
violation-row-length = A row has { $found } start times, and the route has { $expected } scheduled operations.
violation-empty-cycle = The cycle needs at least one part, one repeat and a period above 0.
violation-part-count = The schedule has { $found } parts, and the batch has { $expected }.
violation-before-zero = The schedule starts { $bar } before time 0.
violation-too-early = The schedule starts { $bar } before that part’s previous operation ends.
violation-overlap = At { $time }, { $machine } does both { $first } and { $second }.
violation-wip = { $found } parts are in process at once, and the WIP limit is { $limit }.
violation-makespan = The result claims a makespan of { $claimed }, and its schedule takes { $actual }.
violation-bound = The lower bound { $bound } is above the makespan { $makespan }.
violation-status = The status is “{ $claimed }”, and the makespan and the lower bound make it “{ $actual }”.
check-passed = The schedule is feasible and takes { $makespan }. The lower bound of { $bound } is taken as stated.
