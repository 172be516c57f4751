# The result of one test, and its text.

abstract type Result end

struct Pass <: Result
    test_type::Symbol
    orig_expr::Any
    data::Any
    value::Any
    source::Union{Nothing,LineNumberNode}
    message_only::Bool
end

struct Fail <: Result
    test_type::Symbol
    orig_expr::String
    data::Union{Nothing,String}
    value::String
    source::LineNumberNode
    message_only::Bool
end

struct Error <: Result
    test_type::Symbol
    orig_expr::String
    value::String
    backtrace::String
    source::LineNumberNode
end

struct Broken <: Result
    test_type::Symbol
    orig_expr::Any
end

place_text(source::LineNumberNode) = string(something(source.file, :none), ':', source.line)

function Base.show(io::IO, result::Pass)
    print(io, "Test Passed")
    result.test_type === :test_throws || return nothing
    result.message_only && return print(io, "\n     Message: ", result.value)
    return print(io, "\n      Thrown: ", typeof(result.value))
end

function Base.show(io::IO, result::Fail)
    kind = result.test_type
    print(io, kind === :test_logs ? "Log " : "", "Test Failed at ", place_text(result.source))
    print(io, "\n  Expression: ", result.orig_expr)
    if kind === :test
        result.data === nothing || print(io, "\n   Evaluated: ", result.data)
    elseif kind === :test_logs
        print(io, "\n  Log Pattern: ", result.data, "\n  Captured Logs: ", result.value)
    else
        print(io, "\n    Expected: ", result.data)
        kind === :test_throws_nothing ? print(io, "\n  No exception thrown") :
        print(io, result.message_only ? "\n     Message: " : "\n      Thrown: ", result.value)
    end
    return println(io)
end

function Base.show(io::IO, result::Error)
    kind = result.test_type
    println(io, "Error During Test at ", place_text(result.source))
    if kind === :test_nonbool
        print(io, "  Expression evaluated to non-Boolean\n  Expression: ", result.orig_expr,
              "\n       Value: ", result.value)
    elseif kind === :test_unbroken
        println(io, " Unexpected Pass\n Expression: ", result.orig_expr,
                "\n Got correct result, please change to @test if no longer broken.")
    else
        kind === :nontest_error ? print(io, "  Got exception outside of a @test") :
        print(io, "  Test threw exception\n  Expression: ", result.orig_expr)
        print(io, "\n  ", replace(result.backtrace, "\n" => "\n  "))
    end
    return nothing
end

Base.show(io::IO, result::Broken) =
    print(io, "Test Broken\n  ", result.test_type === :skipped ? "Skipped: " : "Expression: ",
          result.orig_expr)

value_text(x) = repr(x; context = :limit => true)

exception_result(kind::Symbol, code::String, e, source::LineNumberNode) =
    Error(kind, code, value_text(e), sprint(showerror, e), source)
