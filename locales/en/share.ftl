## Share

link = Link
link-copied = Link copied
link-not-copied = The browser would not copy the link. Copy it from here:
link-explained = The link is the document: it holds the route and the view, and nothing is uploaded.
link-is-local = This address is localhost, which others cannot open. To send links, put Loopshop on a web host; its README says how.
