"""Turns titles into file names."""

def slug(title):
    """Returns the title's words in lower case, joined by hyphens."""
    words = "".join([c if c.isalnum() else " " for c in title.lower().elems()]).split(" ")
    words = [word for word in words if word]
    if not words:
        fail("the title %r has no letters or digits" % title)
    return "-".join(words)
