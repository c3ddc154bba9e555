-- Edits the starter pack's 2-network.yaml through Neovim's own LSP client, and prints what each feature answers.
local patience = 60000
local client = vim.lsp.start_client({ cmd = { "dotnet", vim.env.TARIFF_ASSEMBLY, "lsp" }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, client)
vim.wait(patience, function() return vim.lsp.get_client_by_id(client).initialized end)

local function say(feature, words)
  io.stdout:write(feature .. ": " .. table.concat(words, " ") .. "\n")
end

-- Asks about the last place in the file where a text stands.
local function ask(method, text, more)
  vim.fn.cursor(1, 1)
  vim.fn.search([[\V]] .. text, "bw")
  local request = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  return vim.lsp.buf_request_sync(0, "textDocument/" .. method, request, patience)[client].result
end

local function place(location)
  return vim.fn.fnamemodify(vim.uri_to_fname(location.uri), ":t") .. ":" .. (location.range.start.line + 1)
end

local function each(field, items)
  return vim.tbl_map(function(item) return item[field] end, items)
end

say("hover", { (ask("hover", "Load[c,M] /").contents.value:gsub("\n+", " ")) })
local definition = ask("definition", "Load[c,M] /")
say("definition", vim.tbl_map(place, definition.uri and { definition } or definition))
say("references", vim.tbl_map(place, ask("references", "Load[c,M] /", { context = { includeDeclaration = false } })))
local completion = ask("completion", "TotalLoad[M]")
say("completion", each("label", completion.items or completion))
say("outline", each("name", ask("documentSymbol", "section")))

vim.lsp.util.apply_workspace_edit(ask("rename", "Load[c,M] /", { newName = "Use" }), "utf-16")
vim.cmd("silent wall")

vim.cmd("silent %s/TotalLoad\\[M\\]$/TotalLod[M]/")
vim.wait(patience, function() return vim.tbl_contains(each("code", vim.diagnostic.get(0)), "TD0203") and #vim.diagnostic.get(0) == 1 end)
say("diagnostics", vim.tbl_map(function(problem) return (problem.lnum + 1) .. ":" .. (problem.col + 1) .. " " .. problem.message:gsub("\n", " ") end, vim.diagnostic.get(0)))

local fix = ask("codeAction", "TotalLod", { range = vim.lsp.util.make_given_range_params({ 12, 0 }, { 12, 0 }, 0, "utf-16").range, context = { diagnostics = {} } })[1]
vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
vim.wait(patience, function() return #vim.diagnostic.get(0) == 0 end)
say("fix", { fix.title, "leaves", #vim.diagnostic.get(0) })

vim.cmd("silent 12s# / #/#")
vim.lsp.util.apply_text_edits(ask("formatting", "section", { options = { tabSize = 8, insertSpaces = false } }), vim.fn.bufnr(), "utf-16")
say("format", { vim.trim(vim.fn.getline(12)) })

-- Older clients cannot show colours, so the answer is read here: five numbers to a token, each placed from the last.
local data, line, column, words = ask("semanticTokens/full", "section").data, 1, 0, {}
for at = 1, #data, 5 do
  line = line + data[at]
  column = data[at + 1] + (data[at] == 0 and column or 0)
  if line == 12 then table.insert(words, vim.fn.getline(line):sub(column + 1, column + data[at + 2])) end
end
say("colours", words)
