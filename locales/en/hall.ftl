## Keys. Each line of a list is a key and its effect.

keys-title = Keys
keys-guided-title = In a lesson or a presentation
keys-guided =
    → Page Down | Reveal the answer, else the next step or event
    ← Page Up | The step or event before
    Space | Play or pause
    1 2 3 4 | Schedule, Compare, Growth, Cycle
    H | Hide or reveal the answer
    E | Show or hide the editor
    Q | Share, with a QR code
    L | The lessons
    F | Present in full screen
    Esc | Stop presenting
keys-chart-title = On the chart and in the editor
keys-chart =
    ← → ↑ ↓ | From bar to bar
    {"["} ] | Along one part’s route
    + − 0 | Zoom in, zoom out, show all
    Shift ← → | Pan
    Wheel, drag | Zoom and pan; over the names the wheel scrolls
    Alt ↑ ↓ | Move a step in the table
    Ctrl Z | Undo
    Ctrl Shift Z | Redo
