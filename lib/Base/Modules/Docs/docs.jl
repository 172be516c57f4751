# Docstrings are read and dropped, so there are none to look up.

import Base: @doc, @html_str, @text_str, HTML, Text

doc(args...) = unsupported("looking up documentation")
function getdoc end
