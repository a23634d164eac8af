## Solving

solver-fault = Loopshop’s own checker rejected the answer, so it is withheld. This is a bug; please report it with the route. ({ $detail })
schedule-past-limit = This method’s schedule passes the limit of 10^15 ticks. Use fewer parts, a larger unit or fewer decimals.
unit-dp-too-large = The paper’s exact programme has too many states here for the memory limit of { $megabytes } MB. The method “exact” will do.
unit-dp-stopped = The paper’s programme was stopped before its end, and has no schedule until then. The method “auto” has one at any moment.
