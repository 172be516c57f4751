function after(text)
    at = findfirst('=', text)
    log_position(at) # expect: undefined-variable
    return at + 1 # expect: no-method
end
after(join(ARGS))
