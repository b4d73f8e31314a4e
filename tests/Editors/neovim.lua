-- Drives the real server from Neovim, set up by the lines in docs/editors.md. It exits with 1 at the first fault.
local function drive()
  local page = table.concat(vim.fn.readfile(vim.env.ROOT .. "/docs/editors.md"), "\n")
  assert(loadstring(page:match("```lua\n(.-)```")))()
  vim.fn.writefile({
    "set plants / Lyon, Porto /;",
    'parameter supply(plants) "cases" / Lyon 4, Porto 6 /;',
    "scalar total=sum(p in plants, suply(p));",
    "display total;",
  }, "plan.mdl")
  vim.cmd("edit plan.mdl")

  local function await(what, test)
    assert(vim.wait(60000, test, 20), "Waited in vain for " .. what)
  end
  local function ask(method, line, column, more)
    local params = vim.tbl_extend("force", more or {}, {
      textDocument = { uri = vim.uri_from_bufnr(0) },
      position = { line = line, character = column },
    })
    local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
    return assert(answer.result, method .. " gave " .. vim.inspect(answer))
  end
  local function line(number)
    return vim.api.nvim_buf_get_lines(0, number, number + 1, true)[1]
  end

  await("the error", function() return #vim.diagnostic.get(0) == 1 end)
  local slip = vim.diagnostic.get(0)[1]
  local range = { start = { line = slip.lnum, character = slip.col }, ["end"] = { line = slip.end_lnum, character = slip.end_col } }
  local fixes = ask("codeAction", 2, 31, { range = range, context = { diagnostics = { { range = range, message = slip.message } } } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
  await("the error to go", function() return #vim.diagnostic.get(0) == 0 end)

  await("the data", function() return ask("hover", 3, 9).contents.value:find("= 10", 1, true) ~= nil end)
  assert(ask("completion", 2, 37).items[1].label == "Lyon")
  assert(ask("definition", 2, 31).range.start.line == 1)
  assert(#ask("documentSymbol", 0, 0) == 3)
  vim.lsp.util.apply_workspace_edit(ask("rename", 1, 11, { newName = "stock" }), "utf-16")
  vim.lsp.util.apply_text_edits(ask("formatting", 0, 0), vim.api.nvim_get_current_buf(), "utf-16")
  assert(line(2) == "scalar total = sum(p in plants, stock(p));", line(2))
  assert(vim.fn.readfile("plan.mdl")[3]:find("suply"), "The server wrote the file")
end

local ok, fault = pcall(drive)
io.stdout:write(ok and "Neovim works.\n" or tostring(fault) .. "\n")
vim.cmd(ok and "qall!" or "cquit!")
