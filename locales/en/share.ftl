## Share

link = Link
link-copy = Copy the link
link-copied = Link copied
link-copied-hidden = Link copied, with the answer hidden
link-changed = The link has changed. Copy it again.
link-not-copied = The browser would not copy it. It is selected, so copy it by hand.
link-explained = The link is the document: it holds the route and the view, and nothing is uploaded.
link-is-local = This address is localhost, which others cannot open. To send links, put Loopshop on a web host; its README says how.
share-hide-answer = Hide the answer, so that readers guess first
qr = QR code of the link
qr-hint = A phone’s camera opens the same page.
qr-dense = The link is long, so the code is dense. Scan it from close by.
qr-too-long = The link is too long for a QR code. Send the link itself.
qr-enlarge = Show large
qr-close = Close the QR code
snippet = For a course page
snippet-copy = Copy the snippet
snippet-copied = Snippet copied
