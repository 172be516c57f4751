struct Account
    owner::String
    balance::Float64
end

function find(accounts, name)
    for account in accounts
        account.owner == name && return account
    end
end

accounts = [Account("Ada", 10), Account("Bo", 5)]
println(find(accounts, "Ada").balance)
println(maximum(a -> a.ballance, accounts))
