export default function App() {
  return <h1>Tea</h1>
}
