"""The flag that lets drafts into a book."""

DraftInfo = provider("Whether drafts are wanted.", fields = ["enabled"])

def _draft_flag_impl(ctx):
    return [DraftInfo(enabled = ctx.build_setting_value)]

draft_flag = rule(implementation = _draft_flag_impl, build_setting = config.bool(flag = True))
