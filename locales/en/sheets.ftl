## Files

file-not-text = The file is neither a workbook nor text. Expected xlsx, xls, ods, or text such as CSV in UTF-8.
file-not-a-sheet = The file is a web page, XML or PDF, whatever its name says. Open it in a spreadsheet and save it as xlsx or CSV, or copy its cells.
encoding-unknown = There is no encoding “{ $found }”. Expected a name such as utf-8, windows-1251 or windows-1252.
encoding-broken = Line { $line } is not valid { $encoding }. The file is damaged, or in another encoding.
encoding-guessed = The file is not UTF-8 and is read as { $encoding }. If the names look wrong, name its encoding.
json-unknown-fields = Fields that Loopshop does not know are passed over: { $fields }.
result-solved-again = The result’s schedule is worked out again by its method, “{ $method }”, with the default settings.
result-schedule-misfit = The result’s schedule does not fit its route, so the route is solved afresh. { $fault }
workbook-damaged = The workbook cannot be read ({ $detail }). Save it again as xlsx or CSV, with no password.
workbook-locked = The workbook is protected by a password. Save a copy without one.
workbook-too-large = The workbook unpacks to more than the limit of { $megabytes } MB.
workbook-too-many-sheets = The workbook has more sheets than the limit of { $limit }.
sheet-too-many-cells = The file has more cells than the limit of { $limit }.
sheet-cell-too-long = A cell has more characters than the limit of { $limit }. A name may have { $names }.
sheet-too-many-rows = The sheet has more rows than the limit of { $limit }.

## Pieces

sheet-in-row = Row { $row }: { $fault }
sheet-in-column = Column { $column }: { $fault }
sheet-column-named = column { $name }
sheet-row-named = row { $name }
names-quoted = “{ $text }”
names-list = { $list }, { $next }
names-list-more = { $list } and { $count } more

## Questions

sheet-which = The workbook has several sheets that could hold the route: { $sheets }.
sheet-unknown = There is no sheet “{ $found }”. The sheets are { $sheets }.
sheet-which-product = The file holds { $count } routes: { $products }.
sheet-product-unknown = There is no product “{ $found }”. The file has { $products }.
sheet-no-products = There is no product “{ $found }”: the file has no column of products.
sheet-which-machine-column = It is not clear which of these holds the machines: { $columns }.
sheet-which-duration-column = It is not clear which of these holds the durations: { $columns }.
sheet-no-machine-column = No column of machines was found among { $columns }.
sheet-no-duration-column = No column of durations was found among { $columns }.
sheet-column-unknown = There is no column “{ $found }”. The columns are { $known }.
sheet-same-column = The machines and the durations cannot be in the same column.
sheet-number-missing = “{ $machine }” has no operation number, and the other rows are not in order, so its place is unknown.
sheet-number-again = The operation number { $found } comes again, and the rows are not in order. The file may hold several routes.

## Faults

sheet-no-table = No route was found in “{ $found }”. Expected operations such as M1:2 M2:3, or a table with machines and durations set apart by commas, semicolons or tabs.
sheet-no-steps = The sheet holds no route. Expected rows with a machine and a duration.
sheet-machine-missing = “{ $found }” names no machine.
sheet-duration-missing = “{ $machine }” has no duration.
sheet-duration-unreadable = “{ $found }” on “{ $machine }” is not a duration. Expected something like 12, 7.5, 1.5 h or 01:30.
sheet-split-number = This row has more cells than the others, so “{ $found }” may be one number. Put it in quotes, or use a decimal point.
sheet-mark-ambiguous = The mark in “{ $found }” could set off thousands or decimals. Write { $whole } or { $decimal }.
sheet-unit-missing = “{ $found }” has no unit, and other durations have. Give it one, or put the unit in the heading, as in “Duration (min)”.
sheet-unit-unknown = “{ $found }” is not a unit of time. Expected seconds, minutes, hours or days.
sheet-clock-ambiguous = “{ $found }” could be hours and minutes, or minutes and seconds. Write it with its units, or as h:mm:ss.

## What was skipped or assumed

sheet-taken = The route is read from the sheet { $sheet }, and not from { $others }.
sheet-across = The operations are read across, one in each column.
sheet-columns-taken = The machines are taken from { $machine } and the durations from { $duration }.
sheet-taken-as-headings = “{ $found }” is taken for headings.
sheet-skipped = “{ $found }” is not an operation, and is skipped.
sheet-skipped-total = “{ $found }” is a total, and is skipped.
sheet-skipped-more = { $count ->
        [one] One more row is
       *[other] { $count } more rows are
    } skipped.
sheet-sorted = The rows are put in the order of { $column }.
sheet-unused = Not used: { $columns }.
sheet-units-converted = The durations are in several units, and are all converted to { $unit }.
sheet-whole-days = A day is taken as 24 hours.
sheet-bare-as-minutes = “{ $found }” has no unit. Such numbers are taken as minutes, like the other durations.
sheet-clock-as-hours = “{ $found }” and its like are read as hours and minutes, and counted in minutes.
sheet-clock-as-minutes = “{ $found }” and its like are read as minutes and seconds, and counted in seconds.
sheet-thousands-assumed = “{ $found }” is read as { $read }, since the other durations have a different decimal mark.
sheet-decimals-assumed = The mark in “{ $found }” is read as a decimal mark, not as one of thousands.
sheet-may-be-total = “{ $machine }” takes as long as all the operations before it. It is read as an operation; if it is a total, remove it.
sheet-name-cut = Operation names are cut to { $limit } characters.
sheet-machines-alike = “{ $found }” and “{ $other }” are spelt differently, so they are two machines.
sheet-alphabets-differ = “{ $found }” and “{ $other }” are in different alphabets, Latin and Cyrillic, so they are two machines.

## What the model ignores

sheet-ignores-setup = Set-up times are ignored ({ $columns }): the schedule has none.
sheet-ignores-capacity = Several machines at a station are ignored ({ $columns }): each station works on one part at a time.
sheet-ignores-batches = Batches and quantities are ignored ({ $columns }): each duration is taken for one part, and parts move singly.
sheet-ignores-waiting = Waiting and moving times are ignored ({ $columns }): a part may go on at once.
sheet-hidden-rows = Rows that are hidden or struck through are read as operations all the same: { $rows }.
sheet-may-be-comment = “{ $found }” looks commented out, and is read as an operation all the same.
sheet-several-machines = “{ $found }” may name several machines, and is taken as one.
sheet-number-shared = The operation number { $found } comes twice. Alternative and parallel operations are ignored: both are done, one after the other.

## The command

help-machine-column = A sheet’s column of machines: its heading, letter or number
help-duration-column = A sheet’s column of durations
help-order-column = A sheet’s column of operation numbers; “none” keeps the rows’ order
help-product = Which of a sheet’s products; “*” takes all rows as one route
help-sheet = Which of a workbook’s sheets: its name or number
help-encoding = A text file’s encoding, such as windows-1251 [default: detected]
sheet-answer-with = { $fault } Choose with { $flag }.
sheet-answer-product = { $fault } Choose with --product NAME, or take all rows as one route with --product "*".
sheet-answer-order = { $fault } To keep the rows’ order, add --order-column none.
sheet-flags-unused = The file is not a route sheet, so the choice of columns, product or sheet has no effect.

## The page

open-drop-here = Drop the file to see its route
open-title = Open “{ $file }”
open-pasted = Pasted route
open-reading = Reading…
open-one-file = Only the first file is read, and not the { $count ->
        [one] other
       *[other] other { $count }
    }.
open-sheet = Sheet
open-product = Product
open-all-products = All rows as one route
open-machines = Machines
open-durations = Durations
open-order = Order
open-names = Operation names
open-direction = Operations run
open-down = Down
open-across = Across
open-encoding = Encoding
open-no-column = No column
open-choose = Choose…
open-table = The table
open-route = The route as read
open-more-rows = { $count ->
        [one] One more row is
       *[other] { $count } more rows are
    } not shown.
open-nothing-yet = Your route has not changed.
open-cancel = Cancel
open-accept = Use this route
open-replaced = The route is replaced by the pasted one.
open-unreadable = The file cannot be read. It may be a folder, or it has changed since it was chosen: open it again.
open-reader-died = The file could not be read to its end. It may be damaged, or too large for this device.
open-reader-unavailable = The file reader could not be loaded. Check the connection and try again.
