# Integer arithmetic that reports overflow. Base uses it too, and holds the methods.

import Base: add_with_overflow, sub_with_overflow, mul_with_overflow
import Base: checked_add, checked_sub, checked_mul, checked_neg, checked_abs, checked_length
import Base: checked_div, checked_rem, checked_fld, checked_mod, checked_cld
