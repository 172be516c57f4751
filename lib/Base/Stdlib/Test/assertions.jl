# `@test` and its kin. Each expands to the tested code, in a `try`, as the argument of one call.

abstract type ExecutionResult end

struct Returned <: ExecutionResult
    value::Any
    # How to show the operands in a failure: text with a null character for each, or "".
    form::String
    operands::Tuple
end

struct Threw <: ExecutionResult
    exception::Any
end

macro test(ex, options...)
    tested, skip, broken = apply_options(ex, options)
    skip === false || broken === false ||
        error("invalid test macro call: cannot set both skip and broken keywords")
    code = string(tested)
    run = :(judge($(attempt(tested)), $code, $(QuoteNode(__source__)), $(esc(broken))))
    return skip === false ? run : :($(esc(skip)) ? report(Broken(:skipped, $code)) : $run)
end

macro test_broken(ex, options...)
    tested = apply_options(ex, options)[1]
    return :(judge($(attempt(tested)), $(string(tested)), $(QuoteNode(__source__)), true))
end

macro test_skip(ex, options...)
    return :(report(Broken(:skipped, $(string(apply_options(ex, options)[1])))))
end

macro test_throws(expected, ex)
    outcome = catching(:(Returned($(esc(ex)), "", ())))
    return :(judge_throw($outcome, $(esc(expected)), $(string(ex)), $(QuoteNode(__source__))))
end

# Gives the test with its other options as keywords, and the values of `skip` and `broken`.
function apply_options(ex, options)
    skip = broken = false
    for option in options
        isexpr(option, :(=), 2) || error("invalid test macro call: @test ", ex, ' ', option)
        name, value = option.args
        if name === :skip
            skip = value
        elseif name === :broken
            broken = value
        else
            isexpr(ex, :call) || error("invalid test macro call: @test ", ex, ' ', option)
            ex = Expr(:call, ex.args..., Expr(:kw, name, value))
        end
    end
    return ex, skip, broken
end

catching(code) = Expr(:try, Expr(:block, code), :e, Expr(:block, :(Threw(e))))

# The code that runs a test and keeps the operands that a failure shows.
function attempt(ex)
    steps, operands = Expr(:block), Expr(:tuple)
    function keep(operand)
        name = Symbol(:operand, length(steps.args))
        push!(steps.args, Expr(:(=), name, esc(operand)))
        push!(operands.args, name)
        return name
    end
    negated = isexpr(ex, :call, 2) && ex.args[1] === :!
    test, form = name_operands(keep, negated ? ex.args[2] : ex)
    if negated
        test, form = Expr(:call, esc(:!), test), isempty(form) ? form : string("!(", form, ')')
    end
    push!(steps.args, :(Returned($test, $form, $operands)))
    return catching(steps)
end

const SHOWN_PREDICATES =
    (:isequal, :isapprox, :occursin, :startswith, :endswith, :isempty, :contains)

is_comparison(op) = op isa Symbol && syntax_precedence(op) == syntax_precedence(:(==)) &&
                    !is_dotted_name(op)

function name_operands(keep, ex)
    if isexpr(ex, :comparison) && all(is_comparison, ex.args[2:2:end])
        parts = Any[isodd(i) ? keep(ex.args[i]) : esc(ex.args[i]) for i in 1:length(ex.args)]
        return Expr(:comparison, parts...), string("\0 ", join(ex.args[2:2:end], " \0 "), " \0")
    elseif isexpr(ex, (:<:, :>:), 2)
        return Expr(ex.head, keep(ex.args[1]), keep(ex.args[2])), string("\0 ", ex.head, " \0")
    elseif isexpr(ex, :call) && (is_comparison(ex.args[1]) || ex.args[1] in SHOWN_PREDICATES)
        callee, keywords, args = call_parts(ex)
        if !any(arg -> isexpr(arg, :...), args) && all(arg -> isexpr(arg, :kw), keywords)
            return name_arguments(keep, callee, keywords, args)
        end
    end
    return esc(ex), ""
end

function name_arguments(keep, callee::Symbol, keywords, args)
    call = Expr(:call, esc(callee), map(keep, args)...)
    names = String[]
    for keyword in keywords
        push!(call.args, Expr(:kw, keyword.args[1], keep(keyword.args[2])))
        push!(names, string(keyword.args[1]))
    end
    if is_comparison(callee) && length(args) == 2
        settings = isempty(names) ? "" : string(" (", join(names, "=\0, "), "=\0)")
        return call, string("\0 ", callee, " \0", settings)
    end
    settings = isempty(names) ? "" : string("; ", join(names, " = \0, "), " = \0")
    return call, string(callee, '(', join(fill("\0", length(args)), ", "), settings, ')')
end

function evaluated_text(outcome::Returned)
    isempty(outcome.form) && return nothing
    pieces = split(outcome.form, '\0')
    text = String(pieces[1])
    for i in 2:length(pieces)
        text = string(text, value_text(outcome.operands[i-1]), pieces[i])
    end
    return text
end

# These run the program's methods of `record` and `show`, which are no part of what is tested.
report(result::Result) = invokelatest(record, get_testset(), result)
judge(outcome::ExecutionResult, code::String, source::LineNumberNode, broken::Bool) =
    report(invokelatest(result_of, outcome, code, source, broken)::Result)
judge_throw(outcome::ExecutionResult, expected, code::String, source::LineNumberNode) =
    report(invokelatest(result_of_throw, outcome, expected, code, source)::Result)

result_of(outcome::Threw, code::String, source::LineNumberNode, broken::Bool) =
    broken ? Broken(:test, code) : exception_result(:test_error, code, outcome.exception, source)

function result_of(outcome::Returned, code::String, source::LineNumberNode, broken::Bool)
    value = outcome.value
    value isa Bool || return Error(:test_nonbool, code, value_text(value), "", source)
    broken && return value ? Error(:test_unbroken, code, "true", "", source) : Broken(:test, code)
    value && return Pass(:test, code, nothing, value, source, false)
    return Fail(:test, code, evaluated_text(outcome), "false", source, false)
end

result_of_throw(::Returned, expected, code::String, source::LineNumberNode) =
    Fail(:test_throws_nothing, code, value_text(expected), "nothing", source, false)

function result_of_throw(outcome::Threw, expected, code::String, source::LineNumberNode)
    thrown = outcome.exception
    by_message = !(expected isa Union{Type,Exception})
    if by_message
        message = sprint(showerror, thrown)
        matches, thrown = has_text(message, expected), repr(message)
    else
        matches = expected isa Type ? thrown isa expected : has_same_fields(thrown, expected)
    end
    matches && return Pass(:test_throws, code, expected, thrown, source, by_message)
    shown = by_message ? thrown : value_text(expected isa Type ? typeof(thrown) : thrown)
    return Fail(:test_throws_wrong, code, value_text(expected), shown, source, by_message)
end

has_same_fields(a, b) =
    typeof(a) === typeof(b) && all(i -> isequal(getfield(a, i), getfield(b, i)), 1:nfields(a))

has_text(text::String, wanted) = occursin(wanted, text)
has_text(text::String, predicate::Function) = predicate(text)
has_text(text::String, wanted::Union{Tuple,AbstractVector}) = all(x -> has_text(text, x), wanted)
