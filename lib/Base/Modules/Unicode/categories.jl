# The one test of a character that `Base` does not export.

isassigned(c) = 1 <= category_code(Char(c)) <= 29
