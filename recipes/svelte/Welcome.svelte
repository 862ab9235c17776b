<script>
  const { store } = $props()
</script>

<h1>{$store.welcome()}</h1>
<button onclick={() => store.updatePreference('fr')}>Français</button>
