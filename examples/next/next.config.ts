import type { NextConfig } from 'next'

export default {
  // This folder is the whole app: nothing may come from the workspace around it.
  turbopack: { root: import.meta.dirname },
  // Else Next asks the registry about upgrades, and writes an AGENTS.md here.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig
