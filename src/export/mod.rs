//! The files that the page and the command write.
