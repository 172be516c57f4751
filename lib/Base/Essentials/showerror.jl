# The text of exceptions.

describe_uncaught(e) = sprint(showerror, e)::String
describe_uncaught(e::LoadError) = describe_uncaught(e.error)

showerror(io::IO, e) = show(io, e)
showerror(io::IO, e, trace; backtrace = true) = showerror(io, e)

showerror(io::IO, e::ErrorException) = print(io, e.msg)
showerror(io::IO, e::ArgumentError) = print(io, "ArgumentError: ", e.msg)
showerror(io::IO, e::AssertionError) = print(io, "AssertionError: ", e.msg)
showerror(io::IO, e::OverflowError) = print(io, "OverflowError: ", e.msg)
showerror(io::IO, e::DimensionMismatch) = print(io, "DimensionMismatch: ", e.msg)
showerror(io::IO, e::MissingException) = print(io, "MissingException: ", e.msg)
showerror(io::IO, e::InvalidStateException) = print(io, "InvalidStateException: ", e.msg)
showerror(io::IO, ::DivideError) = print(io, "DivideError: integer division error")
showerror(io::IO, ::StackOverflowError) = print(io, "StackOverflowError:")
showerror(io::IO, ::InterruptException) = print(io, "InterruptException:")
showerror(io::IO, ::EOFError) = print(io, "EOFError: read end of file")
showerror(io::IO, ::UndefRefError) = print(io, "UndefRefError: access to undefined reference")
showerror(io::IO, e::UndefVarError) = print(io, "UndefVarError: `", e.var, "` not defined")
showerror(io::IO, e::UndefKeywordError) =
    print(io, "UndefKeywordError: keyword argument `", e.var, "` not assigned")
showerror(io::IO, e::CanonicalIndexError) =
    print(io, "CanonicalIndexError: ", e.func, " not defined for ", e.type)
showerror(io::IO, e::InexactError) =
    print(io, "InexactError: ", e.func, '(', inexact_target(e), e.val, ')')

inexact_target(e::InexactError) = e.T isa Type && nameof(e.T) === e.func ? "" : "$(e.T), "

function showerror(io::IO, e::KeyError)
    print(io, "KeyError: key ")
    show(io, e.key)
    print(io, " not found")
end

function showerror(io::IO, e::DomainError)
    print(io, "DomainError with ", e.val, ":\n", e.msg)
end

function showerror(io::IO, e::LoadError)
    e.error isa LoadError || print(io, "LoadError: ")
    showerror(io, e.error)
    print(io, "\nin expression starting at ", e.file, ':', e.line)
end

function showerror(io::IO, e::InitError)
    print(io, "InitError: ")
    showerror(io, e.error)
    print(io, "\nduring initialization of module ", e.mod)
end

function showerror(io::IO, e::CompositeException)
    isempty(e) && return print(io, "CompositeException()\n")
    showerror(io, e.exceptions[1])
    others = length(e) - 1
    others > 0 && print(io, "\n\n...and ", others, " more exception", others > 1 ? "s" : "", ".\n")
    return nothing
end

function showerror(io::IO, e::BoundsError)
    print(io, "BoundsError")
    isdefined(e, :a) || return nothing
    print(io, ": attempt to access ")
    summary(io, e.a)
    isdefined(e, :i) || return nothing
    print(io, " at index [")
    if e.i isa AbstractRange
        print(io, e.i)
    elseif e.i isa AbstractString
        show(io, e.i)
    else
        separator = ""
        for index in e.i
            print(io, separator)
            print_index(io, index)
            separator = ", "
        end
    end
    print(io, ']')
end

print_index(io::IO, index) = show(io, index)
print_index(io::IO, ::Colon) = print(io, ':')
print_index(io::IO, index::Slice) = print_index(io, index.indices)
print_index(io::IO, index::OneTo) = print(io, "1:", last(index))
print_index(io::IO, index::LogicalIndex) = summary(io, index.mask)

function showerror(io::IO, e::TypeError)
    print(io, "TypeError: ")
    if e.expected === Bool
        return print(io, "non-boolean (", typeof(e.got), ") used in boolean context")
    end
    if e.context == ""
        print(io, "in ", e.func)
    elseif e.func === Symbol("keyword argument")
        print(io, "in keyword argument ", e.context)
    else
        print(io, "in ", e.func, ", in ", e.context)
    end
    print(io, ", expected ", e.expected, ", got ")
    if e.got isa TypeofVararg
        print(io, e.got)
    elseif e.got isa Type
        print(io, "Type{", e.got, '}')
    else
        print(io, "a value of type ", typeof(e.got))
    end
end

# The first line of Julia's message. Its list of candidates names Julia's own source files.
function showerror(io::IO, e::MethodError)
    print(io, "MethodError: ")
    f, args, keywords = e.f, e.args, NamedTuple()
    if f === kwcall && length(args) >= 2
        f, args, keywords = args[2], args[3:end], args[1]
    end
    types = map(Typeof, args)
    if f === reduce_empty || f === mapreduce_empty
        print(io, "reducing over an empty collection is not allowed; ",
              "consider supplying `init` to the reducer")
    elseif isempty(keywords) && is_ambiguous_call(Tuple{Typeof(f),types...})
        print_call(io, f, types, keywords)
        print(io, " is ambiguous.")
    elseif f === convert && length(args) == 2 && args[1] isa Type
        print_conversion(io, types[2], args[1])
    elseif !(f isa Callable) && isempty(method_signatures(Tuple{typeof(f),Vararg{Any}}))
        print(io, "objects of type ", typeof(f), " are not callable")
        f isa Number && print(io, "\nMaybe you forgot to use an operator such as *, ^, %, / etc. ?")
        f isa AbstractArray && print(io, "\nUse square brackets [] for indexing an Array.")
    elseif isabstracttype(f) && isempty(method_signatures(Tuple{Type{f},Vararg{Any}}))
        print(io, "no constructors have been defined for ", f)
    else
        print(io, "no method matching ")
        print_call(io, f, types, keywords)
    end
end

# Types of one family go on lines of their own, to be compared.
function print_conversion(io::IO, from::Type, to::Type)
    related = from isa DataType && to isa DataType && typename(from) === typename(to)
    gap = related ? "\n  " : ""
    print(io, "Cannot `convert` an object of type ", gap, from, " to an object of type ", gap, to)
end

is_ambiguous_call(call::Type) = !method_exists(call) && length(method_signatures(call)) > 1

function print_call(io::IO, f, types, keywords::NamedTuple)
    if f isa Function && type_issingleton(typeof(f)) && !is_callable_struct(f)
        name = nameof(f)
        startswith(String(name), '#') ? print(io, "(::", typeof(f), ')') :
                                        print(io, name_text(name))
    elseif f isa UnionAll && f !== typename(f).wrapper
        print(io, '(', f, ')')
    elseif f isa Type
        print(io, f)
    else
        print(io, "(::", typeof(f), ')')
    end
    print(io, '(')
    separator = ""
    for T in types
        print(io, separator, "::", T)
        separator = ", "
    end
    separator = "; "
    for name in keys(keywords)
        print(io, separator, name, "::", typeof(keywords[name]))
        separator = ", "
    end
    print(io, ')')
end
