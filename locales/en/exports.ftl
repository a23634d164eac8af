## Exported files

export-untitled = Schedule
export-excerpt = Shown here: the time from { $from } to { $to } { $unit }
export-table-too-long = A table of { $rows } rows is too long for one file. Choose a range of at most { $parts } parts.
export-range-invalid = “{ $found }” is not a range of parts between 1 and { $parts }.
export-too-much-for-tex = This chart has more in it than TeX can hold. Zoom in, switch off the patterns, or use SVG.
csv-operation = Operation
csv-name = Name
csv-machine = Machine
csv-start = Start
csv-end = End
csv-duration = Duration
