## The Open menu

open-a-file = A file…
open-a-file-hint = A route sheet (Excel, ODS, CSV), an instance or route text. You can also drop a file on the page, or paste cells.
recent-title = Recent routes
recent-empty = The routes that you type or open are kept here, in this browser only.
recent-refused = This browser’s storage is blocked or full, so new routes are not kept here. To keep one, copy its link with Share.
recent-clear = Clear the list
recent-remove = Remove “{ $title }” from the list
recent-put-back = Put back
recent-unfinished = unfinished
recent-now = just now
recent-minutes =
    { $count ->
        [one] { $count } minute ago
       *[other] { $count } minutes ago
    }
recent-hours =
    { $count ->
        [one] { $count } hour ago
       *[other] { $count } hours ago
    }
recent-days =
    { $count ->
        [one] { $count } day ago
       *[other] { $count } days ago
    }
