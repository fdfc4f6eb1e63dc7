name: Nature of Change review
description: Says what a pull request forgot, in annotations and the job summary. It needs no token, so it works for forks.
branding:
  icon: check-square
  color: green

inputs:
  base:
    description: The branch or commit to compare with. By default it is the pull request's target, or what a push started from.
    default: ""
  strict:
    description: Set it to true to fail the job when there is a warning.
    default: "false"
  working-directory:
    description: The project's folder, where it is not the repository's top.
    default: .

runs:
  using: composite
  steps:
    - name: Install
      shell: bash
      run: npm ci --ignore-scripts --omit=dev --no-audit --no-fund --prefix "$GITHUB_ACTION_PATH/plugin"
    - name: Review
      shell: bash
      # A branch's name can hold shell syntax, so values reach the script as variables and never as its text.
      env:
        BASE: ${{ inputs.base }}
        STRICT: ${{ inputs.strict }}
        FOLDER: ${{ inputs.working-directory }}
        BEFORE: ${{ github.event.merge_group.base_sha || github.event.before }}
        DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
      run: |
        if [ -n "$BASE" ]; then
          base=$BASE
        elif [ -n "$GITHUB_BASE_REF" ]; then
          base=origin/$GITHUB_BASE_REF
        elif [ -n "${BEFORE//0/}" ]; then
          base=$BEFORE
        else
          # The first push of a branch starts from a commit of zeros.
          base=origin/$DEFAULT_BRANCH
        fi
        review=(node "$GITHUB_ACTION_PATH/plugin/bin/nature" -C "$FOLDER" review "--base=$base")
        # A failure is written to the summary too, and the next run ends the step with it.
        "${review[@]}" --format markdown --limit 100 >> "$GITHUB_STEP_SUMMARY" 2> /dev/null || true
        if [ "$STRICT" = true ]; then review+=(--strict); fi
        "${review[@]}" --format github
